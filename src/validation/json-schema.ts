import { describeField } from './describe-field.js';
import { type JsonSchema, TEXT } from './leaf.js';
import type { FieldShape, Shape } from './shape.js';

const DIALECTS = {
  DRAFT_2020_12: { uri: 'https://json-schema.org/draft/2020-12/schema', definitions: '$defs' },
  DRAFT_07: { uri: 'http://json-schema.org/draft-07/schema#', definitions: 'definitions' },
};

export interface SchemaOptions {
  dialect: keyof typeof DIALECTS;
  /** Forms choose their widgets by `format`, but Ajv refuses a schema with a format that it was not taught. */
  formats: boolean;
}

function withRules(base: JsonSchema, rules: { schema?: JsonSchema }[]): JsonSchema {
  const stated: JsonSchema = base.pattern ? { pattern: base.pattern } : {};
  // A schema has room for each keyword once.
  const allOf: JsonSchema[] = [];
  for (const [keyword, value] of rules.flatMap(({ schema = {} }) => Object.entries(schema))) {
    if (keyword in stated) allOf.push({ [keyword]: value });
    else stated[keyword] = value;
  }
  return { ...base, ...stated, ...(allOf.length > 0 && { allOf }) };
}

/** The rules of a list, or of a value, that hold whatever the other fields say. */
function statedRules({ isList, listRules, valueRules, recordRules }: FieldShape, ofList: boolean) {
  const certain = recordRules.filter(
    ({ each, conditions }) => conditions.length === 0 && ofList === (isList && !each),
  );
  return [...(ofList ? listRules : valueRules), ...certain];
}

function orNull(schema: JsonSchema): JsonSchema {
  const bindsNull = [schema, ...((schema.allOf as JsonSchema[] | undefined) ?? [])].some(
    (part) => 'enum' in part || 'const' in part || 'not' in part,
  );
  return typeof schema.type === 'string' && !bindsNull
    ? { ...schema, type: [schema.type, 'null'] }
    : { anyOf: [schema, { type: 'null' }] };
}

// Money is a number or numeric text. Bounds can only be stated of the number.
function splitUnion({ type, pattern, ...bounds }: JsonSchema): JsonSchema {
  return {
    anyOf: (type as string[]).map((name) =>
      name === 'string' ? { type: name, pattern } : { type: name, ...bounds },
    ),
  };
}

class SchemaWriter {
  readonly definitions: Record<string, JsonSchema> = {};

  constructor(
    private readonly root: Shape,
    private readonly options: SchemaOptions,
  ) {}

  object({ fields, isPatch }: Shape): JsonSchema {
    const isRequired = (field: FieldShape) =>
      field.required || (field.isDefined && !isPatch && field.defaultValue === undefined);
    return {
      type: 'object',
      properties: Object.fromEntries(fields.map((field) => [field.name, this.field(field)])),
      required: fields.filter(isRequired).map((field) => field.name),
      additionalProperties: false,
    };
  }

  private field(field: FieldShape): JsonSchema {
    const { type, traits, defaultValue } = field;
    const item = field.nullableItems ? orNull(this.item(field)) : this.item(field);
    const schema = field.isList ? withRules({ type: 'array', items: item }, statedRules(field, true)) : item;
    const asGiven = (value: unknown): unknown =>
      Array.isArray(value)
        ? value.map(asGiven)
        : ((type.kind === 'leaf' ? type.write?.(value) : value) ?? value);
    // An app's settings can rule out the example that was written for the defaults.
    const hasExample =
      traits.example !== undefined &&
      field.valueRules.every((rule) => !rule.sparesStored || rule.passes(traits.example));
    return {
      description: describeField(field),
      ...(field.nullable && !field.isDefined ? orNull(schema) : schema),
      ...(defaultValue !== undefined && { default: asGiven(defaultValue) }),
      ...(hasExample && { examples: [traits.example] }),
      ...(traits.secret && { writeOnly: true }),
    };
  }

  private item(field: FieldShape): JsonSchema {
    const { type, traits } = field;
    if (type.kind === 'object') return this.reference(type);
    const rules = statedRules(field, false);
    // Text is trimmed before it is counted, so white space alone is too short.
    const needsInk = type === TEXT && !traits.untrimmed && rules.some(({ schema }) => schema?.minLength);
    const { format, ...schema } = withRules(
      needsInk ? { pattern: '\\S', ...type.schema } : type.schema,
      rules,
    );
    const mark = traits.secret && type === TEXT ? 'password' : format;
    if (this.options.formats && mark) schema.format = mark;
    return Array.isArray(schema.type) ? splitUnion(schema) : schema;
  }

  private reference(shape: Shape): JsonSchema {
    if (shape === this.root) return { $ref: '#' };
    if (!(shape.name in this.definitions)) {
      this.definitions[shape.name] = {};
      this.definitions[shape.name] = this.object(shape);
    }
    return { $ref: `#/${DIALECTS[this.options.dialect].definitions}/${shape.name}` };
  }
}

export function jsonSchemaOf(shape: Shape, options: SchemaOptions): JsonSchema {
  const writer = new SchemaWriter(shape, options);
  const { uri, definitions } = DIALECTS[options.dialect];
  const schema = { $schema: uri, title: shape.name, ...writer.object(shape) };
  return Object.keys(writer.definitions).length > 0
    ? { ...schema, [definitions]: writer.definitions }
    : schema;
}
