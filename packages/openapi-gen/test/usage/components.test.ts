// Vue and Svelte components, rendered by their own compilers.
import { expect, it } from 'vitest'
import { generateFor, routesOf, runApp } from './apps.ts'

const RENDER = {
  vue: `import { createSSRApp } from 'vue'
    import { renderToString } from 'vue/server-renderer'
    import Page from './Page.vue'
    await renderToString(createSSRApp(Page))`,
  svelte: `import { render } from 'svelte/server'
    import Page from './Page.svelte'
    render(Page).body`,
}

const VUE = {
  'src/main.ts': RENDER.vue,
  'src/Child.vue': `<script lang="ts">
    import { api } from './api'
    export const shared = api.a.spare
    </script>
    <script setup lang="ts" generic="T extends Array<string>">
    const props = defineProps(['feed', 'load'])
    props.feed?.GET()
    props.load?.()
    </script>
    <template><slot :item="1" /></template>`,
  'src/Page.vue': `<template>
      <!-- {{ api.b.spare.GET() }} -->
      <p class="api" title='a > b'>The api, and it's {{ 1 < 2 && api.b.posts.GET() }}</p>
      <p v-for="(draft, index) of [true, false]" :key="index" @click="count++; count++"
        :title="String((draft ? api.c.drafts : api.c.posts).GET())" />
      <Child :load="api.d.posts.GET" #default="{ item = 1 }: { item: number }">{{ item }}</Child>
      <Child :feed />
      <p v-for="branch in api.f" v-text="branch['G' + 'ET']()" />
    </template>
    <script setup lang="ts">
    import { api } from './api'
    import Child, { shared } from './Child.vue'
    let count = 0
    const feed = api.e.drafts
    api.a.posts.GET(), shared.GET()
    </script>
    <style>p { color: red }</style>`,
}

const SVELTE = {
  'src/main.ts': RENDER.svelte,
  'src/Child.svelte': `<script module lang="ts">
    import { api } from './api'
    export const shared = api.a.spare
    </script>
    <script lang="ts">
    let { feed, load, ...rest } = $props()
    feed?.GET()
    load?.()
    </script>
    <p {...rest}></p>`,
  'src/Page.svelte': `<!-- {api.b.spare.GET()} -->
      <p class="api {'}'}" title='a > b'>The api, and it's {Boolean(/}/.test('}')) && api.b.posts.GET()}</p>
      {#each [{ draft: true }, { draft: false }] as const as { draft }, index (index)}
        {#if !index}-{:else if index}-{/if}{#await (draft ? api.c.drafts : api.c.posts).GET() then data}{data}{/await}{/each}
      {#snippet row(load: () => void)}<Child {load} />{/snippet}{@render row(api.d.posts.GET)}
      <Child {feed} />
      {#if true}{@const group = api.f}{#each Object.values(group) as branch}{branch['G' + 'ET']()}{/each}{/if}
    <script lang="ts">
    import { api } from './api'
    import Child, { shared } from './Child.svelte'
    const feed = api.e.drafts
    api.a.posts.GET(), shared.GET()
    </script>
    <style>p { color: red }</style>`,
}

const groups = [...'abcdef']
const CALLED = [
  '/a/posts',
  '/a/spare',
  '/b/posts',
  '/c/drafts',
  '/c/posts',
  '/d/posts',
  '/e/drafts',
]

it.each([
  ['vue', VUE, ['7:14', '8:27']],
  ['svelte', SVELTE, ['6:15', '7:25', '7:33']],
])('follows the scripts and templates of .%s files', async (extension, files, places) => {
  const { called, kept, warned } = await runApp({ groups, files })
  expect(called).toEqual([...CALLED, ...routesOf('f')])
  expect(kept).toEqual(called)
  expect(warned).toEqual(
    places.map((place) => expect.stringContaining(`unfollowed-use src/Page.${extension}:${place}`)),
  )
})

it.each(['vue', 'svelte'])(
  'warns of a .%s file outside the glob, and keeps its routes',
  async (extension) => {
    const script = (code: string) => `<script>\n${code}\n</script>`
    const { kept, warned } = await generateFor({
      globs: ['src/**/*.ts'],
      files: {
        'src/client.ts': "export { api } from './api'",
        [`pages/Page.${extension}`]: script(
          "import { api } from '../src/client'\napi.blog.posts.GET()",
        ),
        [`pages/Other.${extension}`]: script('const api = {}\nconsole.log(api)'),
      },
    })
    expect([kept, warned]).toEqual([['/blog/posts'], [`outside-used-in pages/Page.${extension}`]])
  },
)

it('tells a Svelte component from the module of the same name', async () => {
  const { kept } = await generateFor({
    files: {
      'src/Feed.svelte':
        "<script module>import { api } from './api'; export const feed = api.blog.drafts</script>",
      'src/Feed.svelte.ts': "import { api } from './api'; export const feed = api.blog.posts",
      'src/main.ts': "import { feed } from './Feed.svelte.js'; feed.GET()",
    },
  })
  expect(kept).toEqual(['/blog/posts'])
})

it.each([
  ['Page.vue', '\n<template lang="pug">p= api.blog.posts.GET()</template>'],
  ['Page.vue', '<template>\n{{ api.blog. }}</template>'],
  ['Page.svelte', '\n<p>{api.blog.posts.GET(}</p>'],
])('keeps every route if it cannot read %s: %j', async (name, text) => {
  const { kept, warned } = await generateFor({ files: { [`src/${name}`]: text } })
  expect([kept, warned]).toEqual([
    routesOf('blog'),
    [expect.stringContaining(`unreadable-code src/${name}:2:`)],
  ])
})
