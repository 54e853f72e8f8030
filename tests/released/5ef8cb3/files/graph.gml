graph [
  directed 0
  multigraph 1
  node [
    id 0
    label "a"
  ]
  node [
    id 1
    label "Zo&#235;"
  ]
  node [
    id 2
    label "New York"
  ]
  node [
    id 3
    label "=1"
  ]
  edge [
    source 0
    target 1
  ]
  edge [
    source 0
    target 1
  ]
  edge [
    source 0
    target 2
  ]
  edge [
    source 0
    target 3
  ]
  edge [
    source 1
    target 2
  ]
]
