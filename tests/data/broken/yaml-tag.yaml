name: !!python/name:os.getcwd broken
