import type { Field, ValuePart } from '../model/field.js'
import type { FieldSpec } from '../model/schema/fields.js'
import { collapseSpace, squeezeSpace } from '../model/tex/space.js'
import type { Normalizer, NormalizerContext } from './normalizer.js'

/** Told of each value that a normaliser changes. */
export type RewriteListener = (step: string, before: Field, after: Field) => void

/** What is done to one kind of field. */
interface Plan {
  readonly steps: readonly Normalizer[]
  readonly keepsSpace: boolean
  /** Journals, publishers, names and years recur all through a library. */
  readonly results: Map<string, string>
}

const BLANK_LINE = /\n[ \t\r]*\n|\r[ \t]*\r/

/** Gives the function that tidies a field's white space and runs the normalisers of single values on it. */
export function fieldFormatter(
  normalizers: readonly Normalizer[],
  context: NormalizerContext,
  onRewrite?: RewriteListener,
): (field: Field) => Field {
  const plans = new Map<FieldSpec, Plan>()
  const plan = (spec: FieldSpec): Plan => {
    const steps = normalizers.filter((each) => each.fields?.(spec))
    const made = {
      steps,
      keepsSpace: spec.kind === 'verbatim' || spec.kind === 'long-text',
      results: new Map<string, string>(),
    }
    plans.set(spec, made)
    return made
  }

  return (field: Field): Field => {
    const { spec, value: typed } = field
    const { steps, keepsSpace, results } = plans.get(spec) ?? plan(spec)
    if (typeof typed !== 'string')
      return keepsSpace || typed.length === 1 ? field : field.withValue(typed.map(tidyPart))
    if (keepsSpace && steps.length === 0) return field

    let value = results.get(typed)
    if (value === undefined) {
      value = keepsSpace ? typed : tidyLiteral(typed, spec)
      for (const step of steps) {
        const before: string = value
        value = step.rewrite?.(value, context) ?? value
        if (value !== before) onRewrite?.(step.name, field.withValue(before), field.withValue(value))
      }
      if (onRewrite === undefined) results.set(typed, value)
    }
    return value === typed ? field : field.withValue(value)
  }
}

/** An unknown field with paragraphs is somebody's notes. */
function tidyLiteral(typed: string, { kind }: FieldSpec): string {
  const tidy = collapseSpace(typed)
  return tidy !== typed && kind === 'unknown' && BLANK_LINE.test(typed) ? typed : tidy
}

/** A space at the edge of an operand parts it from its neighbour, so it stays. */
function tidyPart(part: ValuePart): ValuePart {
  return part.isMacro ? part : { isMacro: false, text: squeezeSpace(part.text) }
}
