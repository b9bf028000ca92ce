"""`python -m flashline`"""

from flashline.cli import main

main()
