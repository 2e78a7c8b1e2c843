/** A table to start from. It is plain ASCII, so that any spreadsheet opens it as it is. */
export const TABLE_TEMPLATE: string = `name,type,documentation,required,default,choices,minimum,maximum,units,ontology,ontology_name
hemisphere,char,The side of the brain that was recorded.,yes,left,left | right | both,,,,,
trial_count,integer,How many trials were run.,no,1,,1,500,,,
sample_rate,frequency,"How often the signal was sampled, per channel.",no,,,0,,hertz | kilohertz,pato:0000044,frequency
fit,structure,The curve that was fitted to the responses.,no,,,,,,,
fit.r2,double,The share of the variance that the fit explains.,no,0.0,,0.0,1.0,,,
fit.converged,boolean,Whether the fit converged.,no,no,,,,,,
`;
