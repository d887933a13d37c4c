/** What both handlers serve, and when it is built. */
import type { OpenApiDocument } from '../document/types.js';
import { type Finding, isError } from '../pipeline/findings.js';
import { type BuiltDocument, buildDocument, findingsOfFailure } from './build-document.js';
import { DOCUMENT_ROUTES } from './formats.js';
import { checkHandlerOptions, type HandlerOptions } from './options.js';
import { docsPage } from './page.js';
import { errorListReply, pageReply, type Reply, SERVER_ERROR } from './reply.js';
import { createRouter, type Router } from './router.js';

type Render = (document: OpenApiDocument) => Reply | Promise<Reply>;

const RENDERERS: Record<string, Render> = {
  ...DOCUMENT_ROUTES,
  '/docs': async (document) => pageReply(await docsPage(document, { isServed: true })),
};

export function createSite(options: HandlerOptions): Router {
  checkHandlerOptions(options);
  const { document: input, debug = false, basePath, onFinding } = options;
  // A rejection is reported when a request awaits it, and must not end the process before that.
  if (input instanceof Promise) input.catch(() => {});

  function report(findings: readonly Finding[]): void {
    // An `onFinding` that throws or rejects must not end the process.
    for (const finding of findings) (async () => onFinding?.(finding))().catch(() => {});
  }

  async function build(): Promise<BuiltDocument> {
    const built = await buildDocument(options);
    report(built.findings);
    return built;
  }

  const currentBuild = debug ? build : keepSuccess(build, (built) => built.document !== undefined);
  const failure = (findings: readonly Finding[]) => (debug ? errorListReply(findings) : SERVER_ERROR);

  async function respond(render: Render): Promise<Reply> {
    const { document, findings } = await currentBuild();
    if (!document || (debug && findings.some(isError))) return failure(findings);
    try {
      return await render(document);
    } catch (error) {
      const causes = findingsOfFailure(error);
      report(causes);
      return failure(causes);
    }
  }

  const routes = Object.entries(RENDERERS).map(([path, render]) => {
    const route = () => respond(render);
    return [path, debug ? route : keepSuccess(route, (reply) => reply.status === 200)] as const;
  });
  return createRouter(new Map(routes), basePath);
}

/** Callers share one attempt. A success is kept for good; after a failure, the next call tries again. */
function keepSuccess<Result>(attempt: () => Promise<Result>, isSuccess: (result: Result) => boolean) {
  let kept: Promise<Result> | undefined;
  return () => {
    kept ??= attempt().then((result) => {
      if (!isSuccess(result)) kept = undefined;
      return result;
    });
    return kept;
  };
}
