import type { ReactNode } from 'react';
import { repositoryUrl } from '../site/github-links.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';

function Header(): ReactNode {
  const { root, site, page } = useSite();
  const current = (...kinds: string[]): 'page' | undefined =>
    kinds.includes(page.kind) ? 'page' : undefined;
  return (
    <header className="site-header">
      <a className="brand" href={root + routes.home}>
        {site.logo && <img src={root + site.logo} alt="" />}
        <span className="site-title">{site.title ?? 'DID Schema Studio'}</span>{' '}
        <span className="badge tone-info">{site.setName}</span>
      </a>
      <nav aria-label="Site">
        <a
          href={root + routes.home}
          aria-current={page.kind === 'class' || page.kind === 'history' ? true : current('home')}
        >
          Classes
        </a>
        {site.hasGuide && (
          <a href={root + routes.guide()} aria-current={current('guide')}>
            Guide
          </a>
        )}
        {site.hasTerms && (
          <a
            href={root + routes.terms()}
            aria-current={page.kind === 'new-term' || current('terms')}
          >
            Terms
          </a>
        )}
        <a href={root + routes.changes()} aria-current={current('changes')}>
          Changes
        </a>
        <a href={root + routes.new()} aria-current={current('new', 'edit')}>
          Editor
        </a>
        <a href={root + routes.submissions()} aria-current={current('submissions')}>
          Submissions
        </a>
      </nav>
      <div id="tools" className="tools" />
    </header>
  );
}

function Footer(): ReactNode {
  const { site } = useSite();
  const { commit, repository } = site;
  const commitUrl = commit && repositoryUrl(site, 'commit', commit);
  const shortId = <code>{commit?.slice(0, 7)}</code>;
  return (
    <footer className="site-footer">
      Built from {repository ? <a href={repositoryUrl(site)}>{repository}</a> : 'a local folder'}
      {commit && <> at commit {commitUrl ? <a href={commitUrl}>{shortId}</a> : shortId}</>}.
    </footer>
  );
}

/** What surrounds every page. Scripts fill `tools` and `class-pane`. */
export function Frame({ children }: { children: ReactNode }): ReactNode {
  const { root, page } = useSite();
  const hasPane = page.kind === 'home' || page.kind === 'class';
  return (
    <>
      <a className="skip-link" href="#content">
        Skip to content
      </a>
      <Header />
      <p className="outdated-browser">
        This browser is too old for search, the editor and submissions, but the pages of the classes
        can be read. Use Safari 16.4, Chrome 111 or Firefox 121, or a later one.
      </p>
      <div className={hasPane ? 'layout with-pane' : 'layout'}>
        {hasPane && (
          <nav className="pane" id="pane" aria-label="Classes">
            <a className="button" href={root + routes.new()}>
              Add new schema
            </a>
            <div id="class-pane" />
          </nav>
        )}
        <div className="column">
          <main id="content" tabIndex={-1}>
            {children}
          </main>
          <Footer />
        </div>
      </div>
    </>
  );
}
