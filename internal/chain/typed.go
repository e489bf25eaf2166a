package chain

// EvalTyped evaluates an expression in a package and returns its values with
// their types, in the node's JSON. Unlike Eval's text, that keeps structs and slices.
func (c *Client) EvalTyped(pkgPath, expression string) (string, error) {
	return c.query("vm/qeval_json", pkgPath+"."+expression)
}
