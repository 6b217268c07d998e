graph [
  directed 0
  node [ id 0 label "x" age 30 ]
  node [ id 1 label "y" ]
  edge [ source 0 target 1 weight 2.0 kind "a&#60;b" ]
]
