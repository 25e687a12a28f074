const SERVICE = '/twirp/github.actions.results.api.v1.ArtifactService/'

/** What a runner that has artifact storage adds. The toolkit uploads only if the server is GitHub's or `*.localhost`. */
export function artifactEnv(port) {
  const claims = Buffer.from(JSON.stringify({ scp: 'Actions.Results:run:job' })).toString('base64url')
  return {
    GITHUB_SERVER_URL: `http://github.localhost:${port}`,
    ACTIONS_RESULTS_URL: `http://127.0.0.1:${port}`,
    ACTIONS_RUNTIME_TOKEN: `e30.${claims}.unsigned`,
  }
}

/** The results service, and the blob store that it sends the toolkit to. */
export function answerArtifacts({ artifacts }, { url, headers, text }) {
  if (url.pathname === `${SERVICE}CreateArtifact`) {
    artifacts.push({ name: JSON.parse(text).name, content: '' })
    return { json: { ok: true, signed_upload_url: `${url.origin}/store/container/blob?sig=none` } }
  }
  if (url.pathname === `${SERVICE}FinalizeArtifact`)
    return { json: { ok: true, artifact_id: String(artifacts.length) } }
  if (url.searchParams.get('comp') === 'block') artifacts.at(-1).content += text
  else artifacts.at(-1).type = headers['x-ms-blob-content-type']
  return { status: 201 }
}
