"""Writes the workbooks beside it. It needs XlsxWriter, and LibreOffice as `soffice`."""
import datetime
import os
import shutil
import subprocess
import tempfile

import xlsxwriter

os.chdir(os.path.dirname(os.path.abspath(__file__)))
book = xlsxwriter.Workbook("xlsxwriter.xlsx", {"date_1904": True})
book.set_properties({"created": datetime.datetime(2026, 1, 1)})
style = lambda **keys: book.add_format(keys)
HEADER = ["name", "type", "documentation", "required", "default", "max", "units"]

old, fields, faults = (book.add_worksheet(name) for name in ["Old", "Fields", "Faults"])
for sheet in old, fields, faults:
    sheet.write_row(0, 0, HEADER)
old.write_row(1, 0, ["gone", "char"])
fields.activate()
old.hide()

fields.write_row(1, 0, ["tip", "length", "Line one\nand two", None, 120])
fields.write_row(2, 0, ["shank", "length", None, None, 45])
fields.merge_range("D2:D3", "yes", style())
fields.merge_range("G2:G3", "mm", style())
fields.write_row(3, 0, ["samples", "integer"])
fields.write_number("E4", 25000, style(num_format="#,##0"))
fields.write_formula("F4", "=E4*2", None, 50000)
fields.write_row(4, 0, ["share", "double"])
fields.write_number("E5", 0.125, style(num_format="0%"))
fields.write_row(5, 0, ["bolus", "volume", None, None, 2])
fields.write_rich_string("G6", "mm", style(font_script=1), "3")
fields.write_row(6, 0, ["since", "char"])
fields.write_datetime("C7", datetime.date(2024, 3, 15), style(num_format="d mmm yyyy"))
fields.write_comment("A2", "Measured twice.")
fields.data_validation("D4:D7", {"validate": "list", "source": ["yes", "no"]})
chart = book.add_chart({"type": "bar"})
chart.add_series({"values": "=Fields!$E$2:$E$3"})
book.add_chartsheet("Chart").set_chart(chart)
fields.insert_textbox("J2", "A remark")

faults.write_row(1, 0, ["ratio", "char"])
faults.write_formula("E2", "=1/0", None, "#DIV/0!")
faults.write_row(2, 0, ["layer", "char"])
faults.write_datetime("E3", datetime.date(2026, 5, 6), style(num_format="d-mmm"))
faults.write_row(3, 0, ["cells", "integer"])
faults.write_rich_string("F4", "10", style(font_script=1), "4")
faults.write_row(4, 0, ["contrast", "double", None, None, None, None, "%"])
faults.write_number("F5", 0.5, style(num_format="0%"))
book.close()

with tempfile.TemporaryDirectory() as folder:
    subprocess.run(["soffice", "--headless", "--convert-to", "xlsx", "--outdir", folder, "xlsxwriter.xlsx"], check=True)
    shutil.copy(os.path.join(folder, "xlsxwriter.xlsx"), "libreoffice.xlsx")
