<script>
  let { props, children, node } = $props();
</script>

<details>
  <summary>{node.data?.open ? 'Thinking' : 'Thought'} about {props.topic}</summary>
  {@render children()}
</details>
