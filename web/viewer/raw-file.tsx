import type { ReactNode } from 'react';
import type { SourceFile } from '../../core/format/file-tree.ts';
import { modelOf, type ClassFile } from '../../core/set/schema-set.ts';
import { repositoryUrl } from '../site/github-links.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { CopyButton } from '../ui/copy.tsx';

export const RAW_ID = 'raw-json';

const MAX_INLINE_REGISTRY_LENGTH = 100_000;

/** A registry that is too large to be part of its own page. A class is always shown whole. */
export function isLarge(file: SourceFile): boolean {
  return !('parsed' in file) && file.text.length > MAX_INLINE_REGISTRY_LENGTH;
}

export function FileActions({
  name,
  file,
}: {
  name: string;
  file: SourceFile | ClassFile;
}): ReactNode {
  const { root, site } = useSite();
  const { path } = file;
  const isClass = 'parsed' in file;
  const history = isClass
    ? root + routes.history(name)
    : repositoryUrl(site, 'commits', 'HEAD', path);
  return (
    <span className="file-actions">
      {!isLarge(file) && <CopyButton source={RAW_ID} label="Copy JSON" />}
      <a href={root + routes.classFile(name)} download={`${name}.json`}>
        Download
      </a>
      {isClass && modelOf(file) && (
        <a href={root + routes.resolvedFile(name)} download={`${name}.resolved.json`}>
          Download with inherited
        </a>
      )}
      {site.repository && (
        <a href={repositoryUrl(site, 'blob', site.commit ?? 'HEAD', path)}>File on GitHub</a>
      )}
      {history && <a href={history}>History</a>}
      {site.repository && isClass && (
        <button type="button" className="needs-script" data-submissions={name}>
          Open submissions
        </button>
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
