import type { ComparedRow, Comparison } from "../../../record/compare.ts";
import { formatSkyLeft } from "../../../sky/sky-left.ts";
import { HAZARD_LOOKS } from "../../../exposure/hazard-state.ts";
import { formatArea, formatSafeDistance } from "../../../rf/units.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { TableHead } from "../../shared/ui/table.tsx";

interface RowProps extends ComparedRow {
  format(value: number): string;
  /** Stands under the row above. */
  part?: boolean;
  moreIsBetter?: boolean;
  less?: string;
}

/** The difference between two figures as they are shown, so that a row adds up. */
function differenceOf(a: string, b: string): { change: number; text: string } {
  const [from, to] = [a, b].map((shown) => parseFloat(shown.replaceAll(",", "")));
  const change = +(to! - from!).toFixed(1);
  return { change, text: a.replace(/^\S+/, Math.abs(change).toLocaleString("en-GB")) };
}

function Row({ name, a, b, format, part, moreIsBetter = false, less = "less" }: RowProps) {
  const shown = (value?: number) => (value === undefined ? "–" : format(value));
  const { change, text } = a === undefined || b === undefined ? {} : differenceOf(format(a), format(b));
  return (
    <tr className={part ? "part" : undefined}>
      <th scope="row">{name}</th>
      <td className="figure">{shown(a)}</td>
      <td className="figure">{shown(b)}</td>
      {change ? (
        <td className={change > 0 === moreIsBetter ? "figure good" : "figure bad"}>
          {text} {change > 0 ? "more" : less}
        </td>
      ) : (
        <td className="figure">{change === 0 ? "same" : "–"}</td>
      )}
    </tr>
  );
}

export function ComparisonTable({ comparison }: { comparison: Comparison }) {
  const units = useUnits();
  const area = (squareMetres: number) => formatArea(squareMetres, units);
  const decks = (rows: ComparedRow[]) => rows.map((row, i) => <Row key={i} {...row} format={area} part />);
  return (
    <table aria-label="Differences">
      <TableHead columns={["Figure", "A", "B", "B against A"]} figuresFrom={1} />
      <tbody>
        <Row name={HAZARD_LOOKS.general.label} {...comparison.totalGeneralM2} format={area} />
        {decks(comparison.overGeneralM2)}
        <Row name={HAZARD_LOOKS.occupational.label} {...comparison.totalOccupationalM2} format={area} />
        {decks(comparison.overOccupationalM2)}
        <Row
          name="Barrier needed"
          {...comparison.barrierM}
          format={(metres) => formatSafeDistance(metres, units)}
        />
        <Row name="Signs needed" {...comparison.signs} format={String} less="fewer" />
        {comparison.skyLeft.map((row, i) => (
          <Row key={i} {...row} name={`Sky left: ${row.name}`} format={formatSkyLeft} moreIsBetter />
        ))}
      </tbody>
    </table>
  );
}
