import type { VNode } from 'preact';
import { api, unwrap } from '../lib/api.js';
import { count, date, describeInput } from '../lib/format.js';
import { link } from '../lib/route.js';
import { Card, Empty, Page } from '../parts/layout.js';
import { Paged, Table } from '../parts/table.js';
import { Upload } from '../parts/upload.js';

export function DatasetsPage(): VNode {
  return (
    <Page title="Data">
      <Upload />
      <Card title="Data sets">
        <Paged
          load={(cursor) => unwrap(api.GET('/datasets', { params: { query: { cursor, limit: 25 } } }))}
          empty={<Empty>Nothing has been uploaded yet.</Empty>}
        >
          {(datasets) => (
            <Table
              rows={datasets}
              columns={[
                ['Name', ({ id, name }) => <a href={link('datasets', id)}>{name}</a>],
                ['Holds', ({ shape }) => describeInput(shape)],
                ['#Items', (dataset) => count(dataset.count)],
                ['#Classes', ({ labels }) => count(Object.keys(labels).length)],
                ['#Uploaded', ({ createdAt }) => date(createdAt)],
              ]}
            />
          )}
        </Paged>
      </Card>
    </Page>
  );
}
