<script>
  import Author from './Author.svelte'
  import Panel from './Panel.svelte'
  import Tag from './Tag.svelte'

  let { card } = $props()
</script>

<Panel isPinned={card.isPinned}>
  {#snippet heading()}<h2>{card.title}</h2>{/snippet}
  <Author name={card.author.name} isOnline={card.author.isOnline}
  />{#if card.likes > 0}<b>{card.likes} likes</b>{/if}<ul
    >{#each card.tags as tag (tag.id)}<Tag label={tag.label} />{/each}</ul
  ><button onclick={() => card.likes++}>Like</button>
</Panel>
