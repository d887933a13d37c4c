import { defineTransform, pipe, rewrite, setKey, visit } from 'oasmith';
import { errorResponses, generateExamples } from 'oasmith/transforms';

/** Replaces the description that FastAPI gives every response. */
const plainDescriptions = defineTransform({
  name: 'plainDescriptions',
  apply: (document) =>
    rewrite(document, {
      Response: (response) =>
        response.description === 'Successful Response' ? setKey(response, 'description', 'OK') : response,
    }),
});

/** Changes nothing, and reports each operation that has no summary. */
const requireSummaries = defineTransform({
  name: 'requireSummaries',
  apply(document, _options, { report }) {
    visit(document, {
      Operation({ summary }, { pointer }) {
        if (summary) return;
        report({ code: 'custom/no-summary', severity: 'warning', pointer, message: 'This has no summary.' });
      },
    });
    return document;
  },
});

/** Published as a package, this is one line in the config of every service. */
export default pipe(plainDescriptions(), requireSummaries(), errorResponses(), generateExamples());
