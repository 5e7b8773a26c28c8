import {
  DeclarationReflection,
  ReferenceType,
  ReflectionFlag,
  ReflectionGroup,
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

/** Lists a class's static methods, which for Flux and Mono are the factories, apart from its other methods. */
export function separateStatics(project: ProjectReflection): void {
  for (const item of Object.values(project.reflections)) {
    if (!(item instanceof DeclarationReflection)) continue;
    item.groups = item.groups?.flatMap((group) => {
      if (group.title !== 'Methods') return group;
      const statics = new ReflectionGroup('Static methods', item);
      statics.children = group.children.filter(({ flags }) => flags.isStatic);
      group.children = group.children.filter(({ flags }) => !flags.isStatic);
      return [statics, group].filter(({ children }) => children.length > 0);
    });
  }
}
