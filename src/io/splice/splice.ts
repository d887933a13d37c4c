/** Writes a value by copying the text of what is the same in the source, and emitting only the rest. */
import { isLineBreak, lineBreakOf, startOfNextLine } from '../lines.js';
import type { Syntax, YamlSyntax } from '../syntax.js';
import { emitYaml } from '../yaml/emit.js';
import { BlockSplicer } from './block.js';
import {
  createMemberEmitter,
  type FlowDialect,
  type MemberEmitter,
  quotesOf,
  startSplicing,
} from './context.js';
import { writeFlowNode } from './flow.js';
import { spliceJson } from './json.js';
import { canSplice } from './plan.js';

/** The text, in pieces. `value` must have been reconciled with the source's. */
export function splice(syntax: Syntax, value: unknown): string[] {
  if (Object.is(value, syntax.value)) return [syntax.text];
  return syntax.yaml ? [spliceYaml(syntax, syntax.yaml, value)] : spliceJson(syntax, value);
}

function spliceYaml(syntax: Syntax, yaml: YamlSyntax, value: unknown, movesAnchors = true): string {
  const lineBreak = lineBreakOf(syntax.text);
  // Splicing works on whole lines, so a missing final line break is added, and removed afterwards.
  const isEnded = syntax.text === '' || isLineBreak(syntax.text.charCodeAt(syntax.text.length - 1));
  const text = isEnded ? syntax.text : syntax.text + lineBreak;
  const style = yaml.style();
  const emit = createMemberEmitter(style);
  const splicing = startSplicing(syntax, text, yamlDialect(text, emit), movesAnchors);
  const root = syntax.root();

  if (!canSplice(root, value)) {
    const above = text.slice(0, root.start);
    const below = text.slice(root.end > root.start ? startOfNextLine(text, root.end) : root.end);
    const emitted = emitYaml({ value }, style).replaceAll('\n', lineBreak);
    const heading = above.trim() === '' ? '' : above.trimEnd() + lineBreak;
    return heading + emitted + below.replace(/^[ \t]+/gm, '');
  }
  if (root.kind === 'flow') {
    return (
      text.slice(0, root.start) + writeFlowNode(splicing, root, { value }, {}) + syntax.text.slice(root.end)
    );
  }
  const splicer = new BlockSplicer(splicing, emit, style);
  const written = splicer.splice(root, value, 0, text.length);
  if (movesAnchors && splicing.anchors.hasRepeats) return spliceYaml(syntax, yaml, value, false);
  // Without the line break, a block scalar that has come to stand last would lose the end of its value.
  const keepsLineBreak = isEnded || (splicer.endsInBlockScalar && !written.endsWith(text.slice(-80)));
  return keepsLineBreak ? written : written.replace(/(?:\r\n?|\n)$/, '');
}

function yamlDialect(text: string, emit: MemberEmitter): FlowDialect {
  const unwrap = (list: string) => list.trim().slice(1, -1).replace(/^ | $/g, '');
  return {
    colon: ': ',
    comma: ', ',
    key: (key) => unwrap(emit(undefined, { value: key }, { flow: 'tight' })),
    value: (content, { isPadded, replaced }) =>
      unwrap(
        emit(undefined, content, {
          flow: isPadded ? 'padded' : 'tight',
          ...quotesOf(text, replaced, content),
        }),
      ),
  };
}
