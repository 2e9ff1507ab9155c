import type { VNode } from 'preact';
import { api, unwrap } from '../lib/api.js';
import { count, decimal, percent, pngUrl } from '../lib/format.js';
import { useLoad } from '../lib/hooks.js';
import { Bars } from './bars.js';
import { Card, Loaded } from './layout.js';

const MOST_CLASSES = 60;

/** What a version has learnt. Each part shows only when the model has it. */
export function Insights({ modelRef: ref, isText }: { modelRef: string; isText: boolean }): VNode {
  const insights = useLoad(() =>
    unwrap(api.GET('/models/{ref}/insights', { params: { path: { ref }, query: { limit: 66 } } })),
  );
  return (
    <Loaded state={insights}>
      {({ filters, topFeatures, importances, selection }) => (
        <>
          {filters && (
            <Card title="Learned filters" note={`${filters.images.length} of ${count(filters.count)}`}>
              <div class="filters">
                {filters.images.map((image, index) => (
                  <img key={index} src={pngUrl(image)} alt={`Filter ${index + 1}`} />
                ))}
              </div>
            </Card>
          )}
          {topFeatures && (
            <Card title={isText ? 'Top words' : 'Top features'} note="What speaks most for each class.">
              <div class="tiles">
                {topFeatures.slice(0, MOST_CLASSES).map(({ label, features }) => (
                  <div key={label}>
                    <h3>{label}</h3>
                    <Bars
                      bars={features
                        .slice(0, 6)
                        .map(({ feature: name, weight: value }) => ({ name, value, text: decimal(value) }))}
                    />
                  </div>
                ))}
              </div>
            </Card>
          )}
          {importances && (
            <Card title="Feature importances">
              <Bars
                bars={importances.slice(0, 20).map(({ feature: name, importance: value }) => ({
                  name,
                  value,
                  text: percent(value),
                }))}
              />
            </Card>
          )}
          {selection && (
            <Card
              title="Selected features"
              note={`${count(selection.columns.length)} of ${count(selection.of)} were kept.`}
            >
              <p class="code">{(selection.names ?? selection.columns).slice(0, 1000).join(', ')}</p>
            </Card>
          )}
        </>
      )}
    </Loaded>
  );
}
