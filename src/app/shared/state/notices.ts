import { create } from "zustand";
import { messageOf } from "../../../input/input-error.ts";

export interface Notice {
  kind: "error" | "warning" | "done";
  text: string;
  action?: { label: string; run(): void };
}

const DONE_MS = 6000;

export const useNotices = create<Notice[]>(() => []);

export const dismiss = (notice: Notice): void =>
  useNotices.setState((notices) => notices.filter((other) => other !== notice), true);

/** Errors and warnings stay until they are dismissed. */
export function notify(notice: Notice): void {
  useNotices.setState((notices) => [...notices.filter(({ text }) => text !== notice.text), notice], true);
  if (notice.kind === "done") setTimeout(() => dismiss(notice), DONE_MS);
}

/** Reports a fault, if there is one, under the name of the file or action that it concerns. */
export function notifyError(subject: string, error: unknown): void {
  if (error !== undefined) notify({ kind: "error", text: `${subject}: ${messageOf(error)}` });
}
