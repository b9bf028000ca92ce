name: broken
extends: extends-itself.yaml
