format: 2
name: broken
