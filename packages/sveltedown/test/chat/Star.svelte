<svg class="star" viewBox="0 0 24 24"><path d="m12 2 7 20L2 9h20L5 22z" /></svg>
