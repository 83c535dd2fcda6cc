// Browser features that TypeScript's own library does not describe yet.

interface Document {
  readonly prerendering?: boolean;
}

interface Window {
  readonly navigation?: EventTarget & { entries(): unknown[]; readonly currentEntry: { index: number } | null };
}
