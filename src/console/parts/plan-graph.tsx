import type { VNode } from 'preact';
import { api, type Schemas, unwrap } from '../lib/api.js';
import { bytes } from '../lib/format.js';
import { useLoad } from '../lib/hooks.js';
import { Card, Loaded } from './layout.js';

type PlanNode = Schemas['Plan']['nodes'][number];

const WIDEST_LAYER = 4;

/** What runs, after the optimizer, from top to bottom. */
export function PlanGraph({ request }: { request: Schemas['PlanRequestInput'] }): VNode {
  const plan = useLoad(() => unwrap(api.POST('/pipelines/validate', { body: request })), request);
  const memory = plan.data?.peakBytes ? `Training needs about ${bytes(plan.data.peakBytes)}.` : undefined;
  return (
    <Card title="Pipeline" note={memory}>
      <Loaded state={plan}>
        {({ nodes, text }) =>
          nodes.length === 0 ? (
            <p class="muted">{text}</p>
          ) : (
            <ol class="graph">
              {layersOf(nodes).map((layer, depth, layers) => (
                <li key={depth}>
                  {layer.slice(0, WIDEST_LAYER).map((node) => (
                    <Box key={node.id} node={node} above={layers[depth - 1] ?? []} all={nodes} />
                  ))}
                  {layer.length > WIDEST_LAYER && (
                    <div class="more">and {layer.length - WIDEST_LAYER} more</div>
                  )}
                </li>
              ))}
            </ol>
          )
        }
      </Loaded>
    </Card>
  );
}

export function VersionGraph({ version }: { version: Schemas['Version'] }): VNode | null {
  const { pipeline, input, rows, labels } = version;
  return pipeline ? <PlanGraph request={{ pipeline, input, rows, classes: labels.length }} /> : null;
}

function Box({
  node,
  above,
  all,
}: {
  node: PlanNode;
  above: readonly PlanNode[];
  all: readonly PlanNode[];
}): VNode {
  const skipped = all.filter((other) => node.inputs.includes(other.id) && !above.includes(other));
  const notes = [
    node.shape !== 'unknown' && node.shape,
    node.fit?.note,
    node.trainingOnly && 'training only',
    ...skipped.map((from) => `from ${from.node}`),
  ];
  return (
    <div
      class={`${node.fit ? 'learns' : ''} ${node.trainingOnly ? 'aside' : ''}`}
      title={JSON.stringify(node.params)}
    >
      <b>{node.node}</b>
      <small>{notes.filter(Boolean).join(' · ')}</small>
    </div>
  );
}

function layersOf(nodes: readonly PlanNode[]): PlanNode[][] {
  const depths = new Map<number, number>();
  const layers: PlanNode[][] = [];
  for (const node of nodes) {
    const before = [...node.inputs, ...(node.fit ? [node.fit.on] : [])];
    const depth = Math.max(0, ...before.map((id) => (depths.get(id) ?? -1) + 1));
    depths.set(node.id, depth);
    layers[depth] = [...(layers[depth] ?? []), node];
  }
  return layers;
}
