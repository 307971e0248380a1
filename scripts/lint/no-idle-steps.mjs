/** A generator that nobody runs does nothing, so a forgotten `yield*` in layout would drop content without a word. */
export const noIdleSteps = {
  meta: {
    type: 'problem',
    schema: [],
    messages: { idle: 'These steps are never run: add yield* or runAtOnce.' },
  },
  create(context) {
    const { getTypeAtLocation } = context.sourceCode.parserServices
    return {
      'ExpressionStatement > CallExpression, ExpressionStatement > ChainExpression'(node) {
        const type = getTypeAtLocation(node)
        const members = type.isUnion() ? type.types : [type]
        if (members.some((member) => member.getSymbol()?.name === 'Generator'))
          context.report({ node, messageId: 'idle' })
      },
    }
  },
}
