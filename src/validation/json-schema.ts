import { describeField } from './describe-field.js';
import { type JsonSchema, TEXT } from './leaf.js';
import type { Rule } from './rule.js';
import type { FieldShape, Shape } from './shape.js';

function withRules(base: JsonSchema, rules: Rule[]): JsonSchema {
  const merged = { ...base };
  const patterns: unknown[] = [];
  for (const { pattern, ...rest } of [base, ...rules.map((rule) => rule.schema ?? {})]) {
    Object.assign(merged, rest);
    if (pattern) patterns.push(pattern);
  }
  // A schema has room for one pattern.
  if (patterns.length > 1) merged.allOf = patterns.map((pattern) => ({ pattern }));
  else if (patterns.length === 1) merged.pattern = patterns[0];
  return merged;
}

function orNull(schema: JsonSchema): JsonSchema {
  return typeof schema.type === 'string'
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

  constructor(private readonly root: Shape) {}

  object({ fields }: Shape): JsonSchema {
    return {
      type: 'object',
      properties: Object.fromEntries(fields.map((field) => [field.name, this.field(field)])),
      required: fields.filter((field) => field.required).map((field) => field.name),
      additionalProperties: false,
    };
  }

  private field(field: FieldShape): JsonSchema {
    const item = this.item(field);
    const schema = field.isList ? withRules({ type: 'array', items: item }, field.listRules) : item;
    return {
      description: describeField(field),
      ...(field.nullable ? orNull(schema) : schema),
      ...(field.defaultValue !== undefined && { default: field.defaultValue }),
      ...(field.traits.example !== undefined && { examples: [field.traits.example] }),
      ...(field.traits.secret && { writeOnly: true }),
    };
  }

  private item({ type, valueRules, traits }: FieldShape): JsonSchema {
    if (type.kind === 'object') return this.reference(type);
    const schema = withRules(type.schema, valueRules);
    // Text is trimmed before it is counted, so white space alone is too short.
    if (type === TEXT && schema.minLength && !traits.untrimmed)
      return withRules({ pattern: '\\S', ...type.schema }, valueRules);
    return Array.isArray(schema.type) ? splitUnion(schema) : schema;
  }

  private reference(shape: Shape): JsonSchema {
    if (shape === this.root) return { $ref: '#' };
    if (!(shape.name in this.definitions)) {
      this.definitions[shape.name] = {};
      this.definitions[shape.name] = this.object(shape);
    }
    return { $ref: `#/$defs/${shape.name}` };
  }
}

export function jsonSchemaOf(shape: Shape): JsonSchema {
  const writer = new SchemaWriter(shape);
  const schema = {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: shape.name,
    ...writer.object(shape),
  };
  return Object.keys(writer.definitions).length > 0 ? { ...schema, $defs: writer.definitions } : schema;
}
