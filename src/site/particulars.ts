import { quote, text, whenValid } from "../input/fields.ts";

/** Why a text is no IMO ship number: seven digits, the last of which checks the other six. */
function imoRefusal(typed: string): string | undefined {
  const digits = /^(?:IMO\s*)?(\d{7})$/i.exec(typed.trim())?.[1];
  if (!digits) return `${quote(typed)} is not an IMO number. Give its seven digits, such as "9074729".`;
  const sum = [7, 6, 5, 4, 3, 2].reduce((total, weight, i) => total + weight * Number(digits[i]), 0);
  if (sum % 10 === Number(digits[6])) return undefined;
  return `${quote(typed)} fails its check digit, so a digit is wrong or two are swapped. Copy it from the ship's certificate.`;
}

/** The fields of a site that say which ship it is, and which issue of its assessment. */
export const PARTICULARS = {
  imoNumber: text(20)
    .superRefine((typed, context) => {
      const message = imoRefusal(typed);
      if (message) context.addIssue({ code: "custom", message });
    }, whenValid)
    .optional(),
  callSign: text(20).optional(),
  flag: text(60).optional(),
  revision: text(40).optional(),
};

export type Particulars = { [key in keyof typeof PARTICULARS]?: string };

/** The same in every file of one ship. */
export const identityOf = ({ imoNumber, callSign }: Particulars): string | null =>
  imoNumber?.replace(/\D/g, "") || callSign?.trim().toUpperCase() || null;

/** Those that are given, such as "IMO 9074729" and "Revision B". */
export function describeParticulars({ imoNumber, callSign, flag, revision }: Particulars): string[] {
  return [
    ["IMO", imoNumber?.replace(/\D/g, "")],
    ["Call sign", callSign],
    ["Flag", flag],
    ["Revision", revision],
  ].flatMap(([label, value]) => (value?.trim() ? [`${label} ${value.trim()}`] : []));
}
