export interface ReportOptions {
  /** The API's title. */
  title?: string;
  /** The audited file, for findings without a position. */
  file?: string;
  /** The repository's root, from which annotations and SARIF give paths. */
  root?: string;
  /** The version of oasmith. */
  version?: string;
  /** Whether text is coloured. */
  colors?: boolean;
  /** How many findings of each group text and Markdown show. */
  limit?: number;
  /** The line that a position is on, for code frames. */
  lineText?(position: { file?: string; line: number; column: number }): string | undefined;
}
