import type { ReactNode } from 'react';
import type { SourceFile } from '../../core/set/schema-set.ts';
import { repositoryUrl } from '../site/github-links.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { CopyButton } from '../ui/copy.tsx';

const RAW_ID = 'raw-json';

export function FileActions({ name, file }: { name: string; file: SourceFile }): ReactNode {
  const { root, site } = useSite();
  const path = `${site.schemaDir}/${file.path}`;
  return (
    <span className="file-actions">
      <CopyButton source={RAW_ID} label="Copy JSON" />
      <a href={root + routes.classFile(name)} download={`${name}.json`}>
        Download
      </a>
      {site.repository && (
        <>
          <a href={repositoryUrl(site, 'blob', site.commit ?? 'HEAD', path)}>File on GitHub</a>
          <a href={repositoryUrl(site, 'commits', 'HEAD', path)}>History</a>
        </>
      )}
    </span>
  );
}

export function RawFile({ file, open }: { file: SourceFile; open?: boolean }): ReactNode {
  return (
    <section id="source">
      <h2>Source</h2>
      <details open={open}>
        <summary>View raw</summary>
        <pre id={RAW_ID}>{file.text}</pre>
      </details>
    </section>
  );
}
