import { dirname } from 'node:path/posix';
import {
  DefaultTheme,
  JSX,
  ReflectionKind,
  type DeclarationReflection,
  type DefaultThemeRenderContext,
  type PageEvent,
  type Reflection,
  type Renderer,
} from 'typedoc';
import { preferenceKey } from '../client/preferences.ts';
import { Html, html } from '../generator/html.ts';
import { linkFrom } from '../generator/paths.ts';

/** typedoc keeps the choice of light or dark under a key of its own. */
const FOLLOW_THEME = new Html(
  `<script>try{localStorage.setItem('tsd-theme',localStorage.getItem('${preferenceKey('theme')}')??'os')}catch{}</script>`,
);

/** typedoc's pages, in the site's colours and with a way back to it. */
export class SiteTheme extends DefaultTheme {
  constructor(renderer: Renderer) {
    super(renderer);
    renderer.hooks.on('head.end', ({ page }) =>
      raw(
        html`<link rel="icon" href="${siteLink(page, 'assets/icon.svg')}" />
          <link rel="stylesheet" href="${siteLink(page, 'assets/reference.css')}" />${FOLLOW_THEME}`,
      ),
    );
    renderer.hooks.on('body.begin', ({ page }) =>
      raw(html`<a class="back-link" href="${siteLink(page, '')}">← The course</a>`),
    );
  }

  override getRenderContext(page: PageEvent<Reflection>): DefaultThemeRenderContext {
    const context = super.getRenderContext(page);
    // typedoc's own tree needs a script, and puts links inside buttons, where screen readers miss them.
    context.navigation = () => raw(navigation(context));
    return context;
  }
}

function navigation(context: DefaultThemeRenderContext): Html {
  const { page } = context;
  const link = (item: Reflection): Html =>
    html`<a href="${context.urlTo(item)}" class="${item === page.model && 'current'}">${item.name}</a>`;
  const list = (module: DeclarationReflection): Html => {
    // Where a constant and its type share a name, one entry is enough.
    const named = new Map(module.children?.toReversed().map((item) => [item.name, item]));
    return html`<h2>${link(module)}</h2>
      ${[...named.values()].reverse().map(link)}`;
  };
  return html`<nav class="tsd-navigation exports" aria-label="Exports">
    ${page.project.getChildrenByKind(ReflectionKind.Module).map(list)}
  </nav>`;
}

function siteLink({ url }: PageEvent<Reflection>, target: string): string {
  return linkFrom(`api/${dirname(url)}`, target);
}

function raw({ markup }: Html): JSX.Element {
  return JSX.createElement(JSX.Raw, { html: markup });
}
