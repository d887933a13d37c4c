import { resolve } from 'node:path';
import type { OpenApiDocument } from '../../../document/types.js';
import { type Finding, isError } from '../../../pipeline/findings.js';
import { run } from '../../../pipeline/run.js';
import { showProgress } from '../../terminal.js';
import { createStep } from '../steps.js';

/** An entry of `transforms`, and the comment above it. */
export interface StarterStep {
  readonly comment: string;
  readonly entry: string | object;
}

interface Trial extends StarterStep {
  readonly document: OpenApiDocument;
  readonly findings: readonly Finding[];
}

/** The steps of a new config. Each is tried on the document, as `build` will run it, before it is added. */
export class Chain {
  readonly steps: StarterStep[] = [];

  constructor(
    public document: OpenApiDocument,
    private readonly configPath: string,
  ) {}

  async try(step: StarterStep): Promise<Trial> {
    // As YAML would, this leaves out the options that are undefined.
    const entry = JSON.parse(JSON.stringify(step.entry));
    const files = { roots: [resolve('.')], sources: new Map(), findings: [] };
    const transform = await createStep(entry, '', resolve(this.configPath), files, []);
    showProgress(`Trying ${transform.name}`);
    const { document, findings } = run(this.document, transform);
    // What is wrong with the document's own shape belongs to no step.
    return { ...step, entry, document, findings: findings.filter((finding) => finding.step) };
  }

  add({ comment, entry, document }: Trial): void {
    this.steps.push({ comment, entry });
    this.document = document;
  }

  /** Adds a step that changes something and reports no error. */
  addIfUseful(trial: Trial): boolean {
    const isUseful = trial.document !== this.document && !trial.findings.some(isError);
    if (isUseful) this.add(trial);
    return isUseful;
  }
}
