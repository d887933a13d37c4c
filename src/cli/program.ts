/** The commands and their flags. Each command's code loads only when it runs. */
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { OasmithError } from '../pipeline/error.js';
import { REPORT_FORMATS } from '../report/index.js';
import { EXIT, type ExitCode } from './exit.js';
import { clearProgress, printFindings } from './terminal.js';
import { packageVersion } from './version.js';

export async function runProgram(args: readonly string[]): Promise<ExitCode> {
  let exitCode: ExitCode = EXIT.success;
  const program = createProgram((code) => {
    exitCode = code;
  });
  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.unusable;
    if (!(error instanceof OasmithError)) throw error;
    await printFindings(error.findings);
    return EXIT.unusable;
  } finally {
    clearProgress();
  }
}

function createProgram(finish: (code: ExitCode) => void): Command {
  const program = new Command('oasmith')
    .description('Finishes OpenAPI documents, and audits their examples.')
    .version(packageVersion())
    .exitOverride()
    .showHelpAfterError('Add --help for the options and some examples.')
    .addHelpText('after', `\n${EXIT_CODES}\n${examples('init openapi.yaml', 'build', 'audit')}`);

  const command = (name: string, description: string, file: string) =>
    program
      .command(name)
      .description(description)
      .argument('[file]', `${file}; - is stdin (default: what oasmith.config.* says)`)
      .option('-c, --config <file>', 'the config file')
      .option('--root <folder>', 'let file references reach this folder too')
      .option('--no-inline', 'leave file references in descriptions, examples and extensions as they are');

  command('build', 'Run the transforms and write the result', 'the input document or module')
    .option('-o, --output <file>', 'where to write: .yaml, .json, .html, or - for stdout')
    .addOption(
      new Option('--format <format>', 'the format, where no extension gives it').choices(['yaml', 'json']),
    )
    .option('--check', 'write nothing, and exit 1 if the output on disk is stale')
    .option('--explain', "list each step's changes")
    .option('--emit-overlay <file>', "also write the chain's whole effect as an OpenAPI Overlay")
    .addOption(new Option('-w, --watch', 'build again whenever an input changes').conflicts('check'))
    .option('--strict', 'make each warning an error')
    .addOption(new Option('--report <format>', 'also print the findings as annotations').choices(['github']))
    .option('-q, --quiet', 'print findings only')
    .addHelpText(
      'after',
      examples('build', 'build --check', 'build --explain', 'build openapi.yaml -o bundled.json'),
    )
    .action(async (file, flags) =>
      finish(await (await import('./commands/build.js')).build({ file, ...flags })),
    );

  command('audit', 'Check every example, and find where one is missing', 'the document to audit as it is')
    .addOption(
      new Option('--format <format>', "the report's format (default: text, or by -o)").choices(
        REPORT_FORMATS,
      ),
    )
    .option('-o, --output <file>', 'write the report to a file')
    .option(
      '--scope <list>',
      'what needs an example: schemas,bodies,parameters,properties (default: the first two)',
    )
    .option('--composed', 'accept an object whose properties all have examples')
    .option('--accept <list>', 'what else counts as covered: composed,shown,evident')
    .option('--x-webhooks', 'audit the operations under x-webhooks too')
    .option('--strict', 'make each warning an error')
    .option('--fix', 'repair examples in your files, where that keeps their meaning')
    .option('--fix-all', 'also rename, drop, add and replace values until each example fits')
    .option('--min-coverage <percent>', 'fail for missing examples only below this', numberWithin(0, 100))
    .option('--ignore <glob>', 'leave out component names or JSON Pointers; may be repeated', collect)
    .option('--no-formats', 'do not enforce formats such as date and int32')
    .option('--undeclared', 'warn of example fields that the schema does not declare')
    .option('--baseline <file>', 'excuse the findings listed in this file')
    .option('--update-baseline', "write today's findings to the baseline")
    .addOption(
      new Option('--scaffold <path>', 'draft the missing examples in a folder or file').conflicts([
        'updateBaseline',
        'fix',
        'fixAll',
      ]),
    )
    .option(
      '--limit <count>',
      'how many findings of each kind the text shows',
      numberWithin(0, Number.POSITIVE_INFINITY),
    )
    .addHelpText(
      'after',
      examples(
        'audit openapi.yaml',
        "audit --min-coverage 90 --ignore 'Legacy*'",
        'audit --baseline audit-baseline.json --update-baseline',
        'audit -o report.html',
        'audit --scaffold examples/',
      ),
    )
    .action(async (file, flags) =>
      finish(await (await import('./commands/audit.js')).audit({ file, ...flags })),
    );

  command('validate', 'Check a document against the OpenAPI specification', 'the document to check as it is')
    .addOption(
      new Option('--format <format>', "the report's format").choices(['text', 'json']).default('text'),
    )
    .option('--strict', 'make each warning an error')
    .addOption(new Option('--report <format>', 'also print the findings as annotations').choices(['github']))
    .addHelpText('after', examples('validate openapi.yaml', 'validate --format json'))
    .action(async (file, flags) =>
      finish(await (await import('./commands/validate.js')).validate({ file, ...flags })),
    );

  command('preview', 'Show the result, its audit and its changes in a browser, live', 'the document to show')
    .option('-p, --port <number>', 'the port on 127.0.0.1; 0 picks a free one', numberWithin(0, 65535))
    .addHelpText('after', examples('preview', 'preview openapi.yaml --port 4000'))
    .action(async (file, { port, ...flags }) =>
      (await import('./preview/command.js')).preview({ file, ...flags }, { port }),
    );

  program
    .command('init')
    .description('Write a starter oasmith.config.yaml from what a document has')
    .argument('[file]', 'the document (default: openapi.yaml, .yml or .json)')
    .option('--preset <name>', "the error preset, in place of the one that suits the document's generator")
    .option('--scaffold', 'also draft the missing examples, and point injectExamples at them')
    .option('--force', 'replace an existing oasmith.config.yaml')
    .addHelpText('after', examples('init', 'init build/swagger.json'))
    .action(async (file, flags) =>
      finish(await (await import('./commands/init.js')).init({ file, ...flags })),
    );

  return program;
}

const EXIT_CODES = 'Exit codes: 0 success, 1 findings or stale output, 2 bad usage or unreadable input.';

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  oasmith ${line}`).join('\n')}`;
}

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function numberWithin(lowest: number, highest: number): (text: string) => number {
  return (text) => {
    const value = /^\d+(\.\d+)?%?$/.test(text) ? Number.parseFloat(text) : Number.NaN;
    if (value >= lowest && value <= highest) return value;
    const range = Number.isFinite(highest) ? `from ${lowest} to ${highest}` : `of ${lowest} or more`;
    throw new InvalidArgumentError(`Expected a number ${range}.`);
  };
}
