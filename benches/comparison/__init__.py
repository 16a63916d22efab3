"""The parts of `peers.py`.

- `meshes`, `tracks`: the pairs, all generated from fixed seeds.
- `ours`, `rivals`: timing frechetd, and timing its peers. `cgal_frechet.cpp` is CGAL's side.
- `report`: the tables and the plot.
"""
