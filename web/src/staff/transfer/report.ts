/** How a file's columns were understood. A refusal that staff can mend carries it too. */
export interface Layout {
  sheet: string;
  sheets: string[];
  columns: { letter: string; header: string; target: string; example: string | null }[];
  details: string[];
  questions: { target: string; title: unknown; part?: string; repeat?: unknown; row?: number }[];
}

/** The reply of `POST /imports/people`. */
export interface Report {
  saved: boolean;
  warnings: string[];
  layout: Layout;
  rows: {
    number: number;
    outcome: string;
    name: string | null;
    email: string | null;
    phone: string | null;
    note: string | null;
    problems: { message: string }[];
  }[];
}
