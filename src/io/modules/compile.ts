/**
 * Turns a module into a plain function. Node never frees a module that it has imported,
 * but what a function made is collected, so a watcher can run it any number of times.
 */
import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { runInThisContext } from 'node:vm';
import type { CompilerOptions, Node, SourceFile, TransformerFactory } from 'typescript6';
import packages from './packages.cjs';

/** What compiled code calls in place of the syntax of modules. */
export interface Runtime {
  /** An `import` declaration. Its result is awaited, unless the module was required. */
  link(specifier: string): unknown;
  import(specifier: unknown): Promise<object>;
  meta: object;
}

interface Scope {
  exports: object;
  require: unknown;
  module: object;
  __filename: string;
  __dirname: string;
  __runtime: Runtime;
}

interface CompiledModule {
  run(scope: Scope): unknown;
  /** The names that the code uses from each specifier. */
  readonly usedNames: ReadonlyMap<string, readonly string[]>;
}

/** The options that change what a module does when it runs. */
const EMIT_OPTIONS = /decorator|^jsx[A-Z]|^useDefineForClassFields$/i;

const compiled = new Map<string, CompiledModule & { readonly input: string }>();

/** A module that is imported may await at its top level. One that is required cannot. */
export function compileModule(file: string, tsconfig: CompilerOptions, isAsync: boolean): CompiledModule {
  const [text, options, key] = [readFileSync(file, 'utf8'), emitOptions(tsconfig), `${isAsync} ${file}`];
  const input = JSON.stringify(options) + text;
  const known = compiled.get(key);
  if (known?.input === input) return known;

  const ts = packages.typescript();
  const importedNames: [specifier: string, name: string][] = [];
  const { outputText, diagnostics = [] } = ts.transpileModule(text, {
    // The compiler would keep the imports of a .mts or .mjs file.
    fileName: `module${extname(file)
      .replace(/^\.[cm]/i, '.')
      .toLowerCase()}`,
    compilerOptions: options,
    reportDiagnostics: true,
    transformers: { before: [replaceImportExpressions(importedNames)], after: [replaceRequires(isAsync)] },
  });
  for (const { file: source, start = 0, messageText } of diagnostics) {
    if (!source) continue;
    const { line, character } = source.getLineAndCharacterOfPosition(start);
    throw new SyntaxError(
      `${file}:${line + 1}:${character + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  }

  // The inner function lets the module declare a `require` or `__dirname` of its own.
  const body = `(${isAsync ? 'async ' : ''}function () {${outputText.replace(/^#!/, '//')}\n}).call(exports)`;
  const code = `({ exports, require, module, __filename, __dirname, __runtime }) => ${body}`;
  const result = {
    input,
    run: runInThisContext(code, { filename: file }),
    usedNames: usedNames(importedNames, outputText),
  };
  compiled.set(key, result);
  return result;
}

function emitOptions(tsconfig: CompilerOptions): CompilerOptions {
  const ts = packages.typescript();
  const { target = ts.ScriptTarget.ESNext, jsx } = tsconfig;
  const isAutomatic = jsx === ts.JsxEmit.ReactJSX || jsx === ts.JsxEmit.ReactJSXDev;
  return {
    useDefineForClassFields: target >= ts.ScriptTarget.ES2022,
    ...Object.fromEntries(Object.entries(tsconfig).filter(([name]) => EMIT_OPTIONS.test(name))),
    jsx: isAutomatic ? ts.JsxEmit.ReactJSX : ts.JsxEmit.React,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.CommonJS,
    alwaysStrict: false,
  };
}

/** The compiler reads an imported value as `package_1.name`. It drops types, or guards them with `typeof`. */
function usedNames(imported: readonly [string, string][], code: string): Map<string, string[]> {
  const namesAfter = (pattern: RegExp) => new Set(Array.from(code.matchAll(pattern), ([, name]) => name));
  const [read, guarded] = [namesAfter(/_\d+\.([\w$]+)/g), namesAfter(/typeof [\w$]+_\d+\.([\w$]+)/g)];
  const names = new Map<string, string[]>();
  for (const [specifier, name] of imported)
    if (read.has(name) && !guarded.has(name)) names.set(specifier, [...(names.get(specifier) ?? []), name]);
  return names;
}

const runtimeMember = (name: keyof Runtime) =>
  packages.typescript().factory.createIdentifier(`__runtime.${name}`);

/** Replaces `import()` and `import.meta`, and lists the named imports. */
function replaceImportExpressions(importedNames: [string, string][]): TransformerFactory<SourceFile> {
  const ts = packages.typescript();
  return replacing((node) => {
    if (ts.isImportSpecifier(node) && !ts.isTypeOnlyImportDeclaration(node)) {
      const { moduleSpecifier } = node.parent.parent.parent;
      if (ts.isStringLiteral(moduleSpecifier))
        importedNames.push([moduleSpecifier.text, (node.propertyName ?? node.name).text]);
    }
    if (node.kind === ts.SyntaxKind.ImportKeyword) return runtimeMember('import');
    const isMeta = ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword;
    return isMeta ? runtimeMember('meta') : undefined;
  });
}

/** Replaces each `require` that the compiler wrote for a declaration. Those have no position in the text. */
function replaceRequires(isAsync: boolean): TransformerFactory<SourceFile> {
  const ts = packages.typescript();
  return replacing((node) => {
    if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return undefined;
    if (node.expression.text !== 'require' || node.expression.pos >= 0) return undefined;
    const call = ts.factory.createCallExpression(runtimeMember('link'), undefined, node.arguments);
    return isAsync ? ts.factory.createAwaitExpression(call) : call;
  });
}

function replacing(replace: (node: Node) => Node | undefined): TransformerFactory<SourceFile> {
  const ts = packages.typescript();
  return (context) => {
    const visit = (node: Node): Node => replace(node) ?? ts.visitEachChild(node, visit, context);
    return (source) => ts.visitEachChild(source, visit, context);
  };
}
