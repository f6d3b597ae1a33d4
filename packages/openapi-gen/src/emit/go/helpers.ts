// The functions that generated methods call. Each is printed only if it is used.

interface Helper {
  imports: string[]
  calls?: HelperName[]
  code: string
}

export type HelperName = 'jsonFields' | 'objects' | 'tags' | 'branches'

const JSON_FIELDS = `// A jsonField is a field of a struct, with its key in JSON.
type jsonField struct {
	key        string
	isOptional bool
	value      reflect.Value
}

// jsonFields lists the fields that have a key, if target points to a struct.
// A key that a json tag cannot spell stands in a key tag.
func jsonFields(target any) []jsonField {
	object := reflect.ValueOf(target).Elem()
	if object.Kind() != reflect.Struct {
		return nil
	}
	var fields []jsonField
	for i := 0; i < object.NumField(); i++ {
		tag := object.Type().Field(i).Tag
		if tag == "" || tag.Get("json") == "-" {
			continue
		}
		key, options, _ := strings.Cut(tag.Get("json"), ",")
		if spelled, ok := tag.Lookup("key"); ok {
			key = spelled
		}
		fields = append(fields, jsonField{key, options == "omitempty", object.Field(i)})
	}
	return fields
}`

const OBJECTS = `// marshalObject encodes the fields of a struct, its nulls and its additional properties.
func marshalObject[Value any](object any, nullFields []string, additional map[string]Value) ([]byte, error) {
	members := map[string]any{}
	for key, value := range additional {
		members[key] = value
	}
	for _, key := range nullFields {
		members[key] = nil
	}
	for _, field := range jsonFields(object) {
		if !field.isOptional || !field.value.IsNil() {
			members[field.key] = field.value.Interface()
		}
	}
	return json.Marshal(members)
}

// unmarshalObject is the reverse of marshalObject. nullFields and additional may be nil.
func unmarshalObject[Value any](data []byte, object any, nullFields *[]string, additional *map[string]Value) error {
	var members map[string]json.RawMessage
	if err := json.Unmarshal(data, &members); err != nil {
		return err
	}
	var nulls []string
	for _, field := range jsonFields(object) {
		member, ok := members[field.key]
		if !ok {
			continue
		}
		delete(members, field.key)
		if err := json.Unmarshal(member, field.value.Addr().Interface()); err != nil {
			return fmt.Errorf("%s: %w", field.key, err)
		}
		if field.isOptional && field.value.IsNil() {
			nulls = append(nulls, field.key)
		}
	}
	if nullFields != nil {
		*nullFields = nulls
	}
	if additional == nil {
		return nil
	}
	*additional = make(map[string]Value, len(members))
	for key, member := range members {
		var value Value
		if err := json.Unmarshal(member, &value); err != nil {
			return fmt.Errorf("%s: %w", key, err)
		}
		(*additional)[key] = value
	}
	return nil
}`

const TAGS = `// readTag returns the members of an object, and the value of one of them.
func readTag(data []byte, key string) (members map[string]json.RawMessage, tag any, err error) {
	if err = json.Unmarshal(data, &members); err == nil && members[key] != nil {
		err = json.Unmarshal(members[key], &tag)
	}
	return members, tag, err
}

// marshalTagged encodes a branch of a tagged union. A tag that is not set becomes the first of tags.
func marshalTagged(branch any, key string, tags ...any) ([]byte, error) {
	data, err := json.Marshal(branch)
	if err != nil {
		return nil, err
	}
	members, tag, err := readTag(data, key)
	if err != nil {
		return nil, err
	}
	for _, own := range tags {
		if tag == own {
			return data, nil
		}
	}
	if members == nil || (tag != nil && !reflect.ValueOf(tag).IsZero()) {
		return nil, fmt.Errorf("%s is %v, but %T needs one of %v", key, tag, branch, tags)
	}
	if members[key], err = json.Marshal(tags[0]); err != nil {
		return nil, err
	}
	return json.Marshal(members)
}`

const BRANCHES = `// readBranch decodes raw JSON as one branch of a union.
func readBranch[Branch any](raw json.RawMessage, enums map[string][]any) (Branch, error) {
	var branch, none Branch
	var value any
	if json.Unmarshal(raw, &value) != nil || value == nil {
		return none, fmt.Errorf("not a %T: there is no value", none)
	}
	if err := json.Unmarshal(raw, &branch); err != nil {
		return none, err
	}
	if err := checkBranch(value, reflect.ValueOf(&branch).Elem(), enums); err != nil {
		return none, fmt.Errorf("not a %T: %w", none, err)
	}
	return branch, nil
}

// checkBranch looks for what decoding lets pass: a required key that is missing, or a value that
// enums does not list. The empty key lists the values of a scalar.
func checkBranch(value any, branch reflect.Value, enums map[string][]any) error {
	branch = reflect.Indirect(branch)
	switch value := value.(type) {
	case []any:
		if branch.Kind() != reflect.Slice || branch.Len() != len(value) {
			return nil
		}
		for i, item := range value {
			if err := checkBranch(item, branch.Index(i), enums); err != nil {
				return err
			}
		}
	case map[string]any:
		for _, field := range jsonFields(branch.Addr().Interface()) {
			member, isPresent := value[field.key]
			kind := field.value.Kind()
			takesNull := kind == reflect.Pointer || kind == reflect.Slice || kind == reflect.Map
			if !field.isOptional && member == nil && !(isPresent && takesNull) {
				return fmt.Errorf("%s is missing", field.key)
			}
			if !isListed(member, enums[field.key]) {
				return fmt.Errorf("%s is %v", field.key, member)
			}
		}
	default:
		if !isListed(value, enums[""]) {
			return fmt.Errorf("the value is %v", value)
		}
	}
	return nil
}

// isListed reports whether a value is one of an enum's, if there is both a value and an enum.
func isListed(value any, enum []any) bool {
	for _, listed := range enum {
		if value == listed {
			return true
		}
	}
	return value == nil || enum == nil
}

// writeBranch replaces raw JSON with one branch of a union.
func writeBranch(raw *json.RawMessage, branch any) error {
	data, err := json.Marshal(branch)
	if err == nil {
		*raw = data
	}
	return err
}`

export const HELPERS: Record<HelperName, Helper> = {
  jsonFields: { imports: ['reflect', 'strings'], code: JSON_FIELDS },
  objects: { imports: ['encoding/json', 'fmt'], calls: ['jsonFields'], code: OBJECTS },
  tags: { imports: ['encoding/json', 'fmt', 'reflect'], code: TAGS },
  branches: { imports: ['encoding/json', 'fmt', 'reflect'], calls: ['jsonFields'], code: BRANCHES },
}
