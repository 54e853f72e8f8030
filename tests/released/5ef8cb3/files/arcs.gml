graph [
  directed 1
  multigraph 1
  node [
    id 0
    label "sink"
  ]
  node [
    id 1
    label "Zo&#235;"
  ]
  node [
    id 2
    label "New York"
  ]
  edge [
    source 0
    target 1
  ]
  edge [
    source 1
    target 0
  ]
  edge [
    source 1
    target 1
  ]
  edge [
    source 1
    target 2
  ]
  edge [
    source 1
    target 2
  ]
  edge [
    source 2
    target 0
  ]
]
