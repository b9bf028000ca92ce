name: broken
extends: spirex
