import type { ReactNode } from 'react';
import type { DocumentClass } from '../../core/class/model.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { lineageEdges, type Edge } from './lineage-edges.ts';

const BOX = { height: 30, padding: 12 };
const ROW_HEIGHT = 46;
const LANE_WIDTH = 12;
/** Of the monospaced font at the graph's size. */
const CHARACTER_WIDTH = 7.9;

/**
 * One class a row, the most general on top. An arrow that skips rows runs in a lane on the left,
 * so that no arrow crosses a name and the graph is as narrow as its longest name.
 */
export function LineageGraph({ rows }: { rows: DocumentClass[] }): ReactNode {
  const { root } = useSite();
  const edges = lineageEdges(rows);
  const isShort = ({ from, to }: Edge): boolean => from === to + 1;
  // Arrows to one class share a lane, and those to higher classes run further out.
  const lanes = [...new Set(edges.filter((edge) => !isShort(edge)).map(({ to }) => to))].sort(
    (a, b) => a - b,
  );
  const left = lanes.length > 0 ? (lanes.length + 1) * LANE_WIDTH : 1;
  const boxWidth =
    Math.max(...rows.map(({ name }) => name.length)) * CHARACTER_WIDTH + 2 * BOX.padding;
  const top = (row: number): number => row * ROW_HEIGHT + 1;
  const [width, height] = [Math.ceil(left + boxWidth + 1), top(rows.length - 1) + BOX.height + 1];

  const pathOf = (edge: Edge): string => {
    if (isShort(edge))
      return `M${left + 24} ${top(edge.from)}V${top(edge.to) + BOX.height + 1}m-4 6l4-6 4 6`;
    const lane = 2 + lanes.indexOf(edge.to) * LANE_WIDTH;
    return `M${left} ${top(edge.from) + 20}H${lane}V${top(edge.to) + 10}H${left - 1}m-6-4l6 4-6 4`;
  };

  return (
    <svg
      className="lineage"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      role="group"
      aria-label="Ancestors"
    >
      {edges.map((edge) => (
        <path key={`${edge.from} ${edge.to}`} d={pathOf(edge)} />
      ))}
      {rows.map(({ name }, row) => {
        const box = (
          <>
            <rect x={left} y={top(row)} width={boxWidth} height={BOX.height} rx={6} />
            <text x={left + BOX.padding} y={top(row) + 20}>
              {name}
            </text>
          </>
        );
        return row === rows.length - 1 ? (
          <g key={row} className="current">
            {box}
          </g>
        ) : (
          <a key={row} href={root + routes.class(name)}>
            {box}
          </a>
        );
      })}
    </svg>
  );
}
