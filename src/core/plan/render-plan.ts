import { formatBytes, type Plan, type PlanNode } from './plan.js';

export interface Explanation extends Plan {
  readonly text: string;
  readonly mermaid: string;
}

export function explanationOf(plan: Plan): Explanation {
  return { ...plan, text: planText(plan), mermaid: planMermaid(plan) };
}

function planText({ nodes, peakBytes, memoryBytes, refusal }: Plan): string {
  const rows = nodes.map((node) => [
    `${node.id}`,
    `${node.node}${node.inputs.length > 0 ? `(${node.inputs.join(', ')})` : ''}`,
    node.shape,
    remarks(node).join('; '),
  ]);
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
  return [
    ...lines,
    refusal ?? `Estimated peak memory: ${formatBytes(peakBytes)} of ${formatBytes(memoryBytes)}`,
  ].join('\n');
}

function planMermaid({ nodes }: Plan): string {
  const lines = nodes.flatMap((node) => [
    `n${node.id}["${[node.node, node.shape, ...remarks(node)].map(escapeLabel).join('<br>')}"]`,
    ...node.inputs.map((input) => `n${input} --> n${node.id}`),
    ...(node.fit && node.fit.on !== node.inputs[0] ? [`n${node.fit.on} -. fit .-> n${node.id}`] : []),
  ]);
  return ['flowchart TD', ...lines].join('\n  ');
}

function remarks({ fit, cacheBytes, trainingOnly }: PlanNode): string[] {
  return [
    fit && `fits on ${fit.rows} rows of ${fit.on}, about ${formatBytes(fit.bytes)}`,
    fit?.note,
    cacheBytes && `holds up to ${formatBytes(cacheBytes)}`,
    trainingOnly && 'only while fitting',
  ].filter((remark) => typeof remark === 'string');
}

function escapeLabel(text: string): string {
  return text.replace(/["<>#&`\n]/g, (character) => `#${character.charCodeAt(0)};`);
}
