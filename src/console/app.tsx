import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { keyRefusals } from './lib/api.js';
import { link, useRoute } from './lib/route.js';
import logo from './logo.svg';
import { ComparePage } from './pages/compare.js';
import { DatasetPage } from './pages/dataset.js';
import { DatasetsPage } from './pages/datasets.js';
import { EvaluationPage } from './pages/evaluation.js';
import { JobPage } from './pages/job.js';
import { JobsPage } from './pages/jobs.js';
import { KeyPage } from './pages/key.js';
import { ModelPage } from './pages/model.js';
import { ModelsPage } from './pages/models.js';
import { VersionPage } from './pages/version.js';
import { Empty, Page } from './parts/layout.js';
import { ThemeSwitch } from './parts/theme-switch.js';

const SECTIONS = { models: 'Models', datasets: 'Data', jobs: 'Jobs' };

export function App(): VNode {
  const route = useRoute();
  const [needsKey, setNeedsKey] = useState(false);
  useEffect(() => keyRefusals.addEventListener('refused', () => setNeedsKey(true)), []);
  const section = route[0] === 'datasets' || route[0] === 'jobs' ? route[0] : 'models';
  return (
    <>
      <header class="top">
        <a class="brand" href={link()}>
          <img src={logo} alt="" /> <span>Lintel</span>
        </a>
        <nav aria-label="Sections">
          {Object.entries(SECTIONS).map(([name, title]) => (
            <a key={name} href={link(name)} aria-current={name === section ? 'page' : undefined}>
              {title}
            </a>
          ))}
          <a href="docs">API</a>
        </nav>
        <ThemeSwitch />
      </header>
      <main key={route.join('/')}>
        {needsKey ? <KeyPage onAccepted={() => setNeedsKey(false)} /> : pageAt(route)}
      </main>
    </>
  );
}

function pageAt([section = 'models', id, version, other]: readonly string[]): VNode {
  if (section === 'datasets') return id ? <DatasetPage id={id} /> : <DatasetsPage />;
  if (section === 'jobs') return id ? <JobPage id={id} /> : <JobsPage />;
  if (section === 'evaluations' && id) return <EvaluationPage id={id} />;
  if (section === 'models' && other) return <ComparePage name={id} versions={[version, other]} />;
  if (section === 'models' && version) return <VersionPage name={id} version={Number(version)} />;
  if (section === 'models') return id ? <ModelPage name={id} /> : <ModelsPage />;
  return (
    <Page title="Not found">
      <Empty action={['Go to the models', link()]}>There is no page at this address.</Empty>
    </Page>
  );
}
