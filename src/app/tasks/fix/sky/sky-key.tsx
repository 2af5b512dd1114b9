/** The fills that tell areas apart without colour. Rendered once, for the chart, the rose and their keys. */
export function SkyPatterns() {
  return (
    <svg width="0" height="0" aria-hidden="true" style={{ position: "absolute" }}>
      <pattern
        id="sky-hatch"
        width="2.4"
        height="2.4"
        patternUnits="userSpaceOnUse"
        patternTransform="rotate(45)"
      >
        <rect width="0.5" height="2.4" fill="var(--accent)" />
      </pattern>
      <pattern id="sky-dots" width="2" height="2" patternUnits="userSpaceOnUse">
        <circle cx="1" cy="1" r="0.4" fill="var(--muted)" />
      </pattern>
    </svg>
  );
}

const LINES = new Set(["sky-minimum", "sky-lowest", "sky-track"]);

export function SkyKey({ entries }: { entries: [className: string, label: string][] }) {
  return (
    <ul className="sky-key">
      {entries.map(([className, label]) => (
        <li key={className}>
          <svg viewBox="0 0 11 6" aria-hidden="true" className={LINES.has(className) ? undefined : "area"}>
            <path className={className} d={LINES.has(className) ? "M0 3H11" : "M0 0H11V6H0z"} />
          </svg>
          {label}
        </li>
      ))}
    </ul>
  );
}
