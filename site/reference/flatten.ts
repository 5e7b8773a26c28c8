import {
  DeclarationReflection,
  ReferenceType,
  ReflectionFlag,
  SignatureReflection,
  type ProjectReflection,
  type SomeType,
} from 'typedoc';

/**
 * Flux and Mono are chains of classes that nobody can import. This takes out every mention of such a class, so that
 * what is inherited from one reads as the heir's own.
 */
export function flattenClasses(project: ProjectReflection): void {
  const isHidden = (type: SomeType | undefined): boolean =>
    type instanceof ReferenceType && !type.reflection && type.package !== 'typescript';

  for (const item of Object.values(project.reflections)) {
    if (!(item instanceof DeclarationReflection || item instanceof SignatureReflection)) continue;
    for (const relation of ['inheritedFrom', 'overwrites', 'implementationOf'] as const) {
      if (isHidden(item[relation])) item[relation] = undefined;
    }
    if (!item.inheritedFrom) item.flags.setFlag(ReflectionFlag.Inherited, false);
    if (item instanceof DeclarationReflection && item.extendedTypes?.some(isHidden)) {
      item.extendedTypes = item.typeHierarchy = undefined;
    }
  }
}
