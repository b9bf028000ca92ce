name: broken
set:
	pipe.minimum_size: DN20
