name: broken
extend: spirax
