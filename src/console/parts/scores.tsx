import type { VNode } from 'preact';
import type { Schemas } from '../lib/api.js';
import { count, percent } from '../lib/format.js';

export function Scores({
  scores,
}: {
  scores: Schemas['Scores'] & { topK?: Record<string, number>; labels?: readonly string[] };
}): VNode {
  const { accuracy, macroF1, weightedF1, rocAuc, topK, labels = [] } = scores;
  const figures = {
    Accuracy: percent(accuracy),
    'Macro F1': percent(macroF1),
    'Weighted F1': percent(weightedF1),
    ...(rocAuc !== undefined && { 'ROC AUC': rocAuc.toFixed(3) }),
    ...(topK?.[3] !== undefined && labels.length > 3 && { 'Among the top 3': percent(topK[3]) }),
    'Items scored': count(scores.count),
  };
  return (
    <dl class="scores">
      {Object.entries(figures).map(([name, value]) => (
        <div key={name} class="card">
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
