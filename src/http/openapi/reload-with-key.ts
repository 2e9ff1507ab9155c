type Authorize = (schemes: { key: { value: string } }) => void;

/**
 * A Swagger UI plugin, which is sent to the browser as text and so can use nothing else here.
 * Models are listed only to a key that may read them, so it fetches the document again once the reader has given one.
 */
export function reloadWithKey(system: { specActions: { updateSpec(text: string): void } }): object {
  const authorize =
    (original: Authorize): Authorize =>
    async (schemes) => {
      original(schemes);
      const response = await fetch('/openapi.json', {
        headers: { authorization: `Bearer ${schemes.key.value}` },
      });
      system.specActions.updateSpec(await response.text());
    };
  return { statePlugins: { auth: { wrapActions: { authorize } } } };
}
