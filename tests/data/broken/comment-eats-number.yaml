name: broken
title: Table #3
