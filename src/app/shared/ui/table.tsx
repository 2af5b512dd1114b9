interface Columns {
  columns: readonly string[];
  /** The first of the columns that hold figures, which are set to the right. */
  figuresFrom?: number;
}

export function TableHead({ columns, figuresFrom = Infinity }: Columns) {
  return (
    <thead>
      <tr>
        {columns.map((title, i) => (
          <th key={title} scope="col" className={i < figuresFrom ? undefined : "figure"}>
            {title}
          </th>
        ))}
      </tr>
    </thead>
  );
}
