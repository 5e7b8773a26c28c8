import { ReflectionKind, type DeclarationReflection, type ProjectReflection, type Router } from 'typedoc';
import { plain } from '../explorer/operators.ts';
import { scenariosOf } from '../explorer/scenarios/index.ts';
import type { SearchEntry } from '../search/entries.ts';

/** An entry for each export, and for each of its methods that has no page in the operator explorer. */
export function searchEntries(project: ProjectReflection, router: Router): SearchEntry[] {
  return project.getChildrenByKind(ReflectionKind.Module).flatMap((module) => {
    const entry = (item: DeclarationReflection, title: string): SearchEntry => ({
      path: `api/${router.getFullUrl(item)}`,
      title,
      context: `API: ${module.name}`,
      text: plain(((item.comment ?? item.signatures?.[0].comment)?.summary ?? []).map(({ text }) => text).join('')),
    });
    return (module.children ?? []).flatMap((item) => [
      entry(item, item.name),
      ...methodsOf(item).map((method) => entry(method, `${item.name}.${method.name}`)),
    ]);
  });
}

function methodsOf({ name: owner, children = [] }: DeclarationReflection): DeclarationReflection[] {
  const explored = owner === 'Flux' || owner === 'Mono' ? scenariosOf(owner) : undefined;
  return children.filter(({ name, signatures, inheritedFrom }) => signatures && !inheritedFrom && !explored?.has(name));
}
