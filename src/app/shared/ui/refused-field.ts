/**
 * Moves to a field that still shows a refused value, and says whether there is one. Ask before acting on a form, or
 * that value is passed over for the old one.
 */
export function focusRefusedField(within: "dialog[open]" | ".panel"): boolean {
  const field = document.querySelector<HTMLElement>(`${within} [aria-invalid=true]`);
  field?.focus();
  return field !== null;
}
